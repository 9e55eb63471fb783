summary: Each old wording is followed by today's, and both mean the same.

examples:
  match:
    - text: When Moor Heron enters the battlefield, you gain 2 life.
      name: Moor Heron
      means: [{ triggered: { on: [[enters, this]], does: [{ all: [{ life: 2 }] }] } }]
    - text: When this creature enters, you gain 2 life.
      means: [{ triggered: { on: [[enters, this]], does: [{ all: [{ life: 2 }] }] } }]
    - text: Salt Flat enters the battlefield tapped.
      name: Salt Flat
      type: Land
      means: [{ enters: { of: this, does: [{ tap: it }] } }]
    - text: This land enters tapped.
      type: Land
      means: [{ enters: { of: this, does: [{ tap: it }] } }]
    - text: Whenever a land enters the battlefield under your control, you gain 1 life.
      means: [{ triggered: { on: [[enters, { each: [{ is: land }, { of: you }] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever a land you control enters, you gain 1 life.
      means: [{ triggered: { on: [[enters, { each: [{ is: land }, { of: you }] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Destroy target creature with converted mana cost 2 or less.
      type: Sorcery
      means: [{ spell: [{ all: [{ destroy: { target: { of: [{ is: creature }, { at_most: [mana_value, 2] }] } } }] }] }]
    - text: Destroy target creature with mana value 2 or less.
      type: Sorcery
      means: [{ spell: [{ all: [{ destroy: { target: { of: [{ is: creature }, { at_most: [mana_value, 2] }] } } }] }] }]
    - text: Target player puts the top three cards of their library into their graveyard.
      type: Sorcery
      means: [{ spell: [{ all: [{ by: [{ target: { of: [player] } }, [{ mill: { times: [1, 3] } }]] }] }] }]
    - text: Target player mills three cards.
      type: Sorcery
      means: [{ spell: [{ all: [{ by: [{ target: { of: [player] } }, [{ mill: 3 }]] }] }] }]
    - text: '{1}: Untap ~. Activate this ability only any time you could cast a sorcery.'
      means: [{ activated: { cost: [{ mana: '{1}' }], does: [{ all: [{ untap: this }] }], limits: [sorcery] } }]
    - text: '{1}: Untap this creature. Activate only as a sorcery.'
      means: [{ activated: { cost: [{ mana: '{1}' }], does: [{ all: [{ untap: this }] }], limits: [sorcery] } }]
