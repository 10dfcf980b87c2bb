# What Stepmark read from a script. Edit it, and run the same command again: the pages are not read a second time.
#
# To correct a line, change its text under `lines`. It is then marked as if it had been typed.
# To say that a doubtful line was read rightly, add its number to `confirmed`.
# To set a step's marks, name the question and the step under `marks`, as the report does:
#   marks:
#     quiz/spring:
#       wire_diameter: 1.5
#       free_length: {marks: 0, note: The clearance is left out.}
format: 1

marks:
  "stored/beam":
    "M": {marks: 1.5, note: "Only the point has slipped."}

confirmed: []

lines:
  # A1.txt
  1: "M = 6400 x 1.35 = 864 Nm"
  2: "Z = 45 x 125^2/6 = 117187.5 mm^3"
  3: "sigma = 864000/117187.5 = 7.373 MPa"

# The rest is what the reader saw. Leave it as it is.
pages:
  - file: "A1.txt"
    digest: "31ae5d3bc45316ee5016cbf8"
    read:
      1: ["M = 6400 x 1.35 = 864 Nm", "typed"]
      2: ["Z = 45 x 125^2/6 = 117187.5 mm^3", "typed"]
      3: ["sigma = 864000/117187.5 = 7.373 MPa", "typed"]
