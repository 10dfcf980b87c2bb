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

confirmed: []

lines:
  # A2.png, page 1
  1: "M = 7200 x 1.35 = 9720 Nm"
  2: "Z = ((45 x 125^2)/6) = 117188 mm²^(3)"
  3: "Stress = (9720000/117188) = 82.94 MPa"

# The rest is what the reader saw. Leave it as it is.
pages:
  - file: "A2.png"
    digest: "38c12b571131b0d8e871055f"
    page: 1
    read:
      1: ["M = 7200 x 1.35 = 9270 Nm", "hand 73 105 699 206"]
      2: ["Z = ((45 x 125^2)/6) = 117188 mm²^(3)", "hand 69 248 736 453; 15-16 ?=3.9"]
      3: ["Stress = (9720000/117188) = 82.94 MPa", "hand 80 531 780 720"]
