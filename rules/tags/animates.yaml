id: animates
summary: Might turn something, itself included, into a creature. Generous, so that lint rules can stay silent.
match:
  - text:
      - "(\\bbecomes?|\\bis|\\bare|it's|they're|he's|she's) [^.,]*(\\bcreatures?\\b( card| spell)?|\\b(\\d+|x)/(\\d+|x)\\b)"
      - '\b(crews?|awaken|earthbend|station|living metal)\b'
    except: '^[a-z]+ (blocked|tapped|untapped|the|attached|dealt|put|attacking|blocking|equal|no|one|two|three)\b|(card|spell)$'
examples:
  match:
    - { type: Land, text: "{2}: This land becomes a 2/2 Crab until end of turn. It's still a land." }
    - { type: Artifact — Vehicle, text: 'Crew 2' }
  no_match:
    - { type: Creature, text: 'Whenever this creature becomes blocked by a creature, scry 1.' }
    - { type: Sorcery, text: "Reveal the top card of your library. If it's a creature card, draw it." }
