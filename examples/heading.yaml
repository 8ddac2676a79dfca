# A spreadsheet has no heading of its own: radhaz compute fleet.csv --filing heading.yaml
filing:
  applicant: Example Networks LLC
  exhibit: Exhibit C
