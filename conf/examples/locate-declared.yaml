# The search of locate.yaml, with the model given by its rules:
#   episweep locate conf/examples/locate-declared.yaml --precision 2e-4
model:
  name: sir
  states: [S, I, R]
  active: [I]
  rules:
    - I + S -> I + I: (1 - lambda) / degree
    - I -> R: lambda
seed: 1
realizations: 4000       # to start with; the search adds more
parameters:
  protocol: outbreak
  boundary: open
  origin: centre
  L: [8, 16, 32]         # to start with; the search adds larger ones
  lambda: [0.1, 0.3]     # the bracket
