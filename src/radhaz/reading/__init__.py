"""Files into specs, with errors that know their place."""
