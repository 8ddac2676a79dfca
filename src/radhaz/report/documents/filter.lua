-- Gives the Markdown exhibit what Markdown cannot say: a title block, column widths, alt text and
-- contents. It also keeps a document from reading or fetching any picture but its own.

local stringify = pandoc.utils.stringify
local is_typst, is_word, is_html = FORMAT == "typst", FORMAT == "docx", FORMAT:match("html")
local LINE_CHARACTERS, LONGEST_WORD, CELL_PADDING = 102, 18, 3.5
local WHOLE_TABLE_ROWS = 12
local LED_INTO = { Table = true, BulletList = true }
local SIGNING_LINE = string.rep("_", 20)

-- A paragraph style in Word, and a class in HTML.
local function styled(blocks, style)
  local class = style:lower():gsub(" ", "-")
  return pandoc.Div(blocks, is_word and { ["custom-style"] = style } or { class = class })
end

-- A Typst string.
local function quoted(text)
  return '"' .. text:gsub('[\\"]', "\\%0") .. '"'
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
  if is_typst then -- pandoc would drop the alt text
    local call = "#box(image(%s, alt: %s));"
    return pandoc.RawInline("typst", call:format(quoted(image.src), quoted(image.title)))
  end
  if is_word and image.src:match("^figure%-%d+%.png$") then
    image.attributes.width = "6.39in"
  end
  if image.title ~= "" then
    image.caption, image.title = pandoc.Inlines(image.title), ""
  end
  return image
end

-- Letters that take about as much room as a formula.
local function as_wide_as(formula)
  local shown = formula.text:gsub("\\mathrm", ""):gsub("\\%a+", "x"):gsub("[{}_^ ]", "")
  return pandoc.Str(string.rep("x", #shown))
end

-- For each column, in characters: its longest word, its longest body cell, its longest cell.
local function column_needs(tbl)
  local words, bodies, cells = {}, {}, {}
  for part, rows in ipairs({ tbl.head.rows, tbl.bodies[1] and tbl.bodies[1].body }) do
    for _, row in ipairs(rows) do
      for at, cell in ipairs(row.cells) do
        local text = stringify(cell.contents:walk({ Math = as_wide_as }))
        words[at] = words[at] or 0
        for word in text:gsub("(%d) ", "%1_"):gmatch("%S+") do
          words[at] = math.max(words[at], math.min(utf8.len(word), LONGEST_WORD))
        end
        bodies[at] = math.max(bodies[at] or 0, words[at], part > 1 and utf8.len(text) or 0)
        cells[at] = math.max(cells[at] or 0, utf8.len(text))
      end
    end
  end
  return words, bodies, cells
end

-- Room goes first to whole words, then to whole cells, then to whole headers; narrow columns first.
local function Table(tbl)
  local widths, bodies, cells = column_needs(tbl)
  local total = CELL_PADDING * #widths
  for _, width in ipairs(widths) do
    total = total + width
  end
  for _, wanted in ipairs({ bodies, cells }) do
    for _ = 1, LINE_CHARACTERS do
      for at, width in ipairs(widths) do
        if width < wanted[at] and total < LINE_CHARACTERS then
          widths[at], total = width + 1, total + 1
        end
      end
    end
  end
  local span = math.min(1, 1.2 * total / LINE_CHARACTERS)
  for at, spec in ipairs(tbl.colspecs) do
    spec[2] = span * (widths[at] + CELL_PADDING) / total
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

-- A sentence stays on the page of the formula, table or list that it leads into. A line to sign on
-- gets room above it.
local function Blocks(blocks)
  for at, block in ipairs(blocks) do
    local after = blocks[at + 1]
    if is_formula(block) then
      blocks[at] = is_word and styled(block, "Formula") or block
    elseif block.t == "Para" and stringify(block):find(SIGNING_LINE) then
      blocks[at] = is_typst and called("block(above: 3.5em)", block) or styled(block, "Signature")
    elseif block.t == "Para" and after and (LED_INTO[after.t] or is_formula(after)) then
      blocks[at] = is_typst and called("block(sticky: true)", block) or styled(block, "Lead In")
    end
  end
  return blocks
end

-- pandoc lets Typst turn "..." into an ellipsis and "-1" into a minus. A string stays as typed.
local function Str(word)
  if is_typst and (word.text:find("%.%.") or word.text:find("[-'\"]")) then
    return pandoc.RawInline("typst", "#" .. quoted(word.text) .. ";")
  end
end

local function contents(title, blocks)
  if is_typst then
    return pandoc.RawBlock("typst", "#contents(" .. quoted(title) .. ")")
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

return { { Blocks = Blocks }, { Image = Image, Table = Table }, { Pandoc = Pandoc }, { Str = Str } }
