summary: Cards with two faces, adventures and face-down cards.

examples:
  match:
    - text: "{3}: Transform ~.\n//\nTrample"
      type: Creature — Human // Creature — Wolf
      means: [{ activated: { cost: [{ mana: '{3}' }], does: [{ all: [{ transform: this }] }] } }, { keyword: trample }]
    - text: "Vigilance\n//\nTarget creature gets +2/+2 until end of turn."
      type: Creature — Knight // Instant — Adventure
      means:
        - { keyword: vigilance }
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ size: [2, 2] }]
                    until: end_of_turn
    - text: "Draw a card.\n//\nDestroy target land."
      type: Instant // Sorcery
      means:
        - { spell: [{ all: [{ draw: 1 }] }] }
        - { spell: [{ all: [{ destroy: { target: { of: [{ is: land }] } } }] }] }
    - text: "Morph {2}{G}\nWhen ~ is turned face up, you gain 3 life."
      means:
        - { keyword: morph }
        - { casting: { face_down: { cost: [{ mana: '{3}' }], turn_up: [{ mana: '{2}{g}' }] } } }
        - { triggered: { on: [[other, this]], does: [{ all: [{ life: 3 }] }] } }
    - text: Disguise {1}{W}
      means:
        - { keyword: disguise }
        - { casting: { face_down: { cost: [{ mana: '{3}' }], turn_up: [{ mana: '{1}{w}' }] } } }
    - text: Face-down creatures you control get +1/+1.
      means: [{ static: { of: { each: [face_down, { is: creature }, { of: you }] }, changes: [{ size: [1, 1] }] } }]
