institution: Example Institute
course: Semester 6
logo: block.svg
paper_size: letter
