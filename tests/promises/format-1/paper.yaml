format: 1
id: stored
title: Machine Design
subtitle: A question of each kind
code: ME301
time: 1 hour
marks: 22
aliases: [ST1]
instructions: [Answer every question but one.]
modules:
  - {title: Springs, questions: [1, 2], answer: 1}
  - {title: Others, questions: [3, 4, 5, 6, 7, beam], answer: 6}
questions:
  - id: 1
    title: A spring in a bore
    topic: helical-spring
    marks: 4
    outcome: CO1
    text: A spring of index {index} carries {load} at {shear_stress}, with {gap} all round it.
    figure: {file: block.svg, caption: The bore, width: 30 mm}
    given: {load: 1.2 kN, shear_stress: 420 N/mm2, index: 5}
    define:
      gap: 2 mm
      bore: {title: Bore, symbol: B, unit: mm}
    relations: [outer_diameter + 2*gap = bore]
    choose: {wire_diameter: up to 0.5 mm}
    find: [unrounded_wire_diameter, wire_diameter, bore]
    step_marks: {bore: 1}
    vary: {load: 1 to 1.5 kN step 0.1}
    notes: [The ends do not matter.]
  - id: 2
    marks: 4
    text: A second spring is as stiff as one that {first.load} shortens by {first.deflection}. Find its load.
    parts:
      - {name: first, topic: helical-spring, given: {load: 90 lb, deflection: 1.5 in}, find: stiffness, units: us}
      - {name: second, topic: helical-spring, given: {stiffness: first.stiffness, deflection: 2 in}, find: load}
  - id: 3
    topic: flat-belt
    marks: 4
    given: {slack_tension: 200 N, lap: 160 deg, friction: "0,25"}
    find: tight_tension
    what_if:
      compare: tight_tension
      cases: [{title: Dressing, change: {friction: +10 %}}]
  - id: 4
    topic: flat-belt
    marks: 2
    text: A belt that laps {lap} slips at a ratio of {tension_ratio}. Its coefficient of friction is
    given: {tension_ratio: 3:1, lap: 180°}
    find: friction
    options: [0.25, 0.30, 0.35, 0.40]
  - id: 5
    marks: 1
    text: Match each part with its joint.
    lists: {Part: [Boiler shell, Piston rod], Joint: [Cotter, Rivets]}
    options: [A-1 B-2, A-2 B-1]
    key: b
    explanation: Plates are riveted.
  - id: 6
    marks: 3
    text: Show that a spring stores $U = k*y^2/2$.
    sketch: helical-spring
    symbols: {F: "Load [N]", k: "Stiffness [N/mm]", y: "Deflection [mm]", U: "Energy [J]"}
    assumptions: [The load is applied gradually.]
    derive:
      - {title: Hooke's law, premise: F = k*y}
      - {title: Work done, premise: U = F*y/2}
      - {line: U = k*y^2/2, marks: 2}
  - id: 7
    marks: 2
    text: What is surge?
    points: [A resonance of the coils., {title: Remedy, text: Raise the natural frequency., marks: 1}]
  - beam.yaml
