"""Solutions on paper.

`content` decides what each kind of document says, as a list of blocks. `typesetting` spells the blocks in LaTeX, Typst
or HTML and runs the PDF engines. `publishing` joins the two and writes the file. The terminal shares `lines` and
`wording`.
"""
