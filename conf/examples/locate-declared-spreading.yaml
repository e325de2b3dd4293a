# The search of locate-spreading.yaml, with the model given by its rules:
#   episweep locate conf/examples/locate-declared-spreading.yaml --time-limit 2m
model:
  name: contact-process
  states: [S, I]
  active: [I]
  rules:
    - I + S -> I + I: p / degree
    - I -> S: 1 - p
seed: 1
realizations: 1000       # to start with; the search adds more
parameters:
  protocol: spreading
  L: 64                  # to start with; the search enlarges it
  sweeps: 64             # to start with; the search lengthens the runs
  p: [0.55, 0.7]         # the bracket
