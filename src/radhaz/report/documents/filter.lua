-- Gives the Markdown exhibit what Markdown cannot say: a title block, column widths, alt text and
-- contents. It also keeps a document from reading or fetching any picture but its own.

local stringify = pandoc.utils.stringify
local is_typst, is_word, is_html = FORMAT == "typst", FORMAT == "docx", FORMAT:match("html")
local LINE_CHARACTERS, LONGEST_WORD, CELL_PADDING = 96, 18, 2.5
local WHOLE_TABLE_ROWS = 12
local SIGNING_LINE = string.rep("_", 20)

-- A paragraph style in Word, and a class in HTML.
local function styled(blocks, style)
  local class = style:lower():gsub(" ", "-")
  return pandoc.Div(blocks, is_word and { ["custom-style"] = style } or { class = class })
end

-- A paragraph as the argument of a Typst function.
local function called(name, paragraph)
  local open, close = pandoc.RawInline("typst", "#" .. name .. "["), pandoc.RawInline("typst", "\n]")
  return pandoc.Para({ open, pandoc.Span(paragraph.content), close })
end

local function style_cells(tbl)
  local function style_row(row, style)
    for _, cell in ipairs(row.cells) do
      cell.contents = { styled(pandoc.Para(cell.contents[1] and cell.contents[1].content or {}), style) }
    end
  end
  style_row(tbl.head.rows[1], "Table Heading")
  local rows = tbl.bodies[1] and tbl.bodies[1].body or {}
  for at, row in ipairs(rows) do
    style_row(row, at < #rows and #rows <= WHOLE_TABLE_ROWS and "Table Text Kept" or "Table Text")
  end
end

local function Image(image)
  local file = image.src:match("^[%w _.-]+$") and io.open(image.src, "rb")
  if not file then
    error("the picture " .. image.src .. " is not a file in the templates folder", 0)
  end
  if is_html then
    local kind = image.src:match("%.(%w+)$"):lower():gsub("svg", "svg+xml"):gsub("jpg", "jpeg")
    image.src = pandoc.mediabag.make_data_uri("image/" .. kind, file:read("a"))
  end
  file:close()
  if image.title ~= "" then
    image.caption, image.title = pandoc.Inlines(image.title), ""
  end
  return image
end

-- Each column gets room for its longest word, and shares the rest by how much more it could use.
local function Table(tbl)
  local least, most = {}, {}
  for _, rows in ipairs({ tbl.head.rows, tbl.bodies[1] and tbl.bodies[1].body }) do
    for _, row in ipairs(rows) do
      for column, cell in ipairs(row.cells) do
        local text = stringify(cell.contents:walk({ Math = function() return pandoc.Str("xxx") end }))
        most[column] = math.max(most[column] or 0, utf8.len(text) + CELL_PADDING)
        least[column] = least[column] or CELL_PADDING
        for word in text:gsub("(%d) ", "%1_"):gmatch("%S+") do
          local room = math.min(utf8.len(word), LONGEST_WORD) + CELL_PADDING
          least[column] = math.max(least[column], room)
        end
      end
    end
  end
  local needed, wanted = 0, 0
  for column in ipairs(most) do
    needed, wanted = needed + least[column], wanted + most[column]
  end
  local share = math.max(0, math.min(1, (LINE_CHARACTERS - needed) / math.max(wanted - needed, 1)))
  local total = needed + share * (wanted - needed)
  local span = math.min(1, 1.25 * total / LINE_CHARACTERS)
  for column, spec in ipairs(tbl.colspecs) do
    spec[2] = span * (least[column] + share * (most[column] - least[column])) / total
  end
  if is_word then
    style_cells(tbl)
  end
  return is_html and pandoc.Div(tbl, { class = "table" }) or tbl
end

local function is_formula(block)
  local only = block.t == "Para" and #block.content == 1 and block.content[1]
  return only and only.t == "Math" and only.mathtype == "DisplayMath"
end

-- A sentence stays on the page of the formula or table that it leads into. A line to sign on gets
-- room above it.
local function Blocks(blocks)
  for at, block in ipairs(blocks) do
    local after = blocks[at + 1]
    if is_formula(block) then
      blocks[at] = is_word and styled(block, "Formula") or block
    elseif block.t == "Para" and stringify(block):find(SIGNING_LINE) then
      blocks[at] = is_typst and called("block(above: 3.5em)", block) or styled(block, "Signature")
    elseif block.t == "Para" and after and (after.t == "Table" or is_formula(after)) then
      blocks[at] = is_typst and called("block(sticky: true)", block) or styled(block, "Lead In")
    end
  end
  return blocks
end

local function contents(title, blocks)
  if is_typst then
    return pandoc.RawBlock("typst", "#contents(" .. pandoc.json.encode(title) .. ")")
  end
  local entries = pandoc.Blocks({})
  blocks:walk({
    Header = function(header)
      if header.level == 2 then
        entries:insert(pandoc.Para(pandoc.Link(header.content, "#" .. header.identifier)))
      end
    end,
  })
  return { styled(pandoc.Para(title), "TOC Heading"), styled(entries, "toc 1") }
end

local function Pandoc(doc)
  local count = 0
  local blocks = doc.blocks:walk({
    Header = function(header)
      count = count + 1
      header.identifier = is_typst and "" or "section-" .. count
      return header
    end,
  })
  local title_at = select(2, blocks:find_if(function(b) return b.t == "Header" and b.level == 1 end))
  if title_at then
    doc.meta.title = blocks:remove(title_at).content
    doc.meta.pagetitle = stringify(doc.meta.title)
    local below = blocks[title_at]
    if below and below.t == "Para" then
      blocks[title_at] = is_typst and called("subtitle", below) or styled(below, "Subtitle")
    end
  end
  doc.blocks = blocks:walk({
    CodeBlock = function(code)
      return code.classes:includes("contents") and contents(code.text, blocks) or nil
    end,
    Header = function(header)
      header.level = is_html and header.level or math.max(1, header.level - 1)
      return header
    end,
  })
  if not is_html then
    doc.meta.pagetitle = nil
  end
  return doc
end

return { { Blocks = Blocks }, { Image = Image, Table = Table }, { Pandoc = Pandoc } }
