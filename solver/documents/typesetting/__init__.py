"""How blocks become a page: the three markups, their templates, and the PDF engines. Knows no kind of document."""
