id: untapper
summary: Untaps other permanents.
match:
  - text: '\buntap (target|another target|all|each|up to [a-z]+|two|x|any number of|enchanted|equipped)\b'
    without: 'gain control'
examples:
  match:
    - { type: Creature, text: '{T}: Untap target land.' }
  no_match:
    - { type: Artifact, text: "This artifact doesn't untap during your untap step." }
