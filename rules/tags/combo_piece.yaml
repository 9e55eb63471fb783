id: combo_piece
summary: Does something that combos are commonly built from.
match:
  - any_tags: [doubler, alternate_win, storm, extra_turn]
  - text:
      - '^sacrifice (a|another) [a-z ]+: '
      - '^[^:]*\{q\}'
      - 'whenever you gain life, [^.]*(loses that much|deals that much)|whenever an opponent loses life, you gain'
      - 'copy target (instant|activated|triggered)'
      - '^(pay \d+ life|discard a card|remove a [^:]* from ~): (add|draw|~ deals|it deals)'
  - text:
      - '\buntap (target|another target|all|up to [a-z]+|enchanted|equipped) [^.]*(permanent|artifact|creature|land)'
      - '(\{.\}|counter[^:]*): untap ~'
      - 'token that''s a copy of [^"]*haste'
      - 'exile (another|up to one (other )?)? ?target [^.]*you control, then return'
      - 'additional combat phase'
    with: <repeatable>
    without: [<one_shot>, gain control]
    not_types: [instant, sorcery]
examples:
  match:
    - { type: Artifact, text: 'Sacrifice a creature: Add {C}.' }
    - { type: Creature, text: '{U}: Untap this creature.' }
  no_match:
    - { type: Creature, text: 'Flying' }
