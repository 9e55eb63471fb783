# The game-state document is checked against itself, so nothing is defined here. Match logs go by optcg.yaml.
id: optcg-schema
zones: []
phases: []
