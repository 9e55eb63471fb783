summary: Rarer things that set a triggered ability off. A log shows the trigger, so most need not be watched for.

wordings:
  step:
    "the beginning of combat on each opponent 's turn": [[combat, { each: [player, { of: opponent }] }]]
    "the beginning of combat on each player 's turn": [[combat, { each: [player] }]]
    "the beginning of each opponent 's end step": [[end_step, { each: [player, { of: opponent }] }]]
    'the beginning of each of your (postcombat|precombat) main phases': [[other, you]]
    '[the] end of combat on your turn': [[other, you]]

  event:
    'you cast or copy <so_many>': [[other, { each: [$so_many, { of: you }] }]]
    'you cast <so_many> during (your|an opponent ''s) turn': [[other, { each: [$so_many, { of: you }] }]]
    'you cast your (first|second|third) <things> each turn': [[other, { each: [$things, { of: you }] }]]
    'you cast or cycle ~': [[other, this]]
    'an opponent casts <so_many> during your turn': [[other, { each: [$so_many, { of: opponent }] }]]
    'an opponent casts their (first|second) <things> each turn': [[other, { each: [$things, { of: opponent }] }]]
    'an opponent (discards a card|loses life|gains life|searches their library|draws their second card each turn)':
      [[other, { each: [player, { of: opponent }] }]]
    'you (discard|cycle or discard) one or more cards': [[other, you]]
    'you (scry|surveil|scry or surveil|gain life|lose life|gain or lose life) (for the first time each turn|during your turn)':
      [[other, you]]
    'you (scry or surveil|investigate|proliferate|attack a player|win a coin flip|roll one or more dice|fully unlock a room)':
      [[other, you]]
    'you expend <digits>': [[other, you]]
    'you draw your (first|third) card (each|in a) turn': [[other, you]]
    'you control no <phrase>': [[other, you]]
    'you (play|create) <so_many>': [[other, { each: [$so_many, { of: you }] }]]
    'one or more <phrase> leave your graveyard': [[other, you]]
    '(a|an|one or more) <counter_kind> counters? (is|are) put on <actor>': [[other, $actor]]
    'you put one or more <counter_kind> counters on <actor>': [[other, $actor]]

  happening:
    'attacks (while saddled|for the first time each turn|you or a planeswalker you control|you)': other
    'attacks while you control (a|an|another) <phrase> [with <comparison>]': other
    '(mutates|becomes renowned|enters untapped|is dealt combat damage|is dealt noncombat damage)': other
    'is put into (a|your) graveyard from anywhere': other
    'becomes the target of a spell [or ability] [an opponent controls|you control] for the first time each turn': other

examples:
  match:
    - text: At the beginning of combat on each opponent's turn, you gain 1 life.
      means: [{ triggered: { on: [[combat, { each: [player, { of: opponent }] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: At the beginning of combat on each player's turn, you gain 1 life.
      means: [{ triggered: { on: [[combat, { each: [player] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: At the beginning of each opponent's end step, that player loses 1 life.
      means:
        - triggered:
            on: [[end_step, { each: [player, { of: opponent }] }]]
            does: [{ all: [{ by: [that_player, [{ life: { minus: 1 } }]] }] }]
    - text: At the beginning of each of your postcombat main phases, scry 1.
      means: [{ triggered: { on: [[other, you]], does: [{ all: [nothing] }] } }]
    - text: At end of combat on your turn, untap ~.
      means: [{ triggered: { on: [[other, you]], does: [{ all: [{ untap: this }] }] } }]
    - text: Whenever you cast or copy a sorcery spell, you gain 1 life.
      means:
        - triggered:
            on: [[other, { each: [{ is: sorcery }, { in: stack }, { of: you }] }]]
            does: [{ all: [{ life: 1 }] }]
    - text: Whenever you cast a spell during an opponent's turn, you gain 1 life.
      means: [{ triggered: { on: [[other, { each: [{ in: stack }, { of: you }] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever you cast your first artifact spell each turn, you gain 1 life.
      means:
        - triggered:
            on: [[other, { each: [{ is: artifact }, { in: stack }, { of: you }] }]]
            does: [{ all: [{ life: 1 }] }]
    - text: When you cast or cycle ~, you gain 1 life.
      means: [{ triggered: { on: [[other, this]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever an opponent casts a spell during your turn, you gain 1 life.
      means:
        - { triggered: { on: [[other, { each: [{ in: stack }, { of: opponent }] }]], does: [{ all: [{ life: 1 }] }] } }
    - text: Whenever an opponent casts their second spell each turn, you gain 1 life.
      means:
        - { triggered: { on: [[other, { each: [{ in: stack }, { of: opponent }] }]], does: [{ all: [{ life: 1 }] }] } }
    - text: Whenever an opponent discards a card, you gain 1 life.
      means: [{ triggered: { on: [[other, { each: [player, { of: opponent }] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever you discard one or more cards, you gain 1 life.
      means: [{ triggered: { on: [[other, you]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever you scry for the first time each turn, you gain 1 life.
      means: [{ triggered: { on: [[other, you]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever you investigate or you expend 4, you gain 1 life.
      means: [{ triggered: { on: [[other, you], [other, you]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever you draw your third card each turn, you gain 1 life.
      means: [{ triggered: { on: [[other, you]], does: [{ all: [{ life: 1 }] }] } }]
    - text: When you control no Swamps, sacrifice ~.
      means: [{ triggered: { on: [[other, you]], does: [{ all: [{ sacrifice: this }] }] } }]
    - text: Whenever you play a land, you gain 1 life.
      means: [{ triggered: { on: [[other, { each: [{ is: land }, { of: you }] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever one or more creature cards leave your graveyard, you gain 1 life.
      means: [{ triggered: { on: [[other, you]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever one or more +1/+1 counters are put on ~, you gain 1 life.
      means: [{ triggered: { on: [[other, this]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever you put one or more -1/-1 counters on a creature, you gain 1 life.
      means: [{ triggered: { on: [[other, { each: [{ is: creature }] }]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever ~ attacks while saddled, it gets +1/+2 until end of turn.
      means:
        - triggered:
            on: [[other, this]]
            does: [{ all: [{ change: { of: it, changes: [{ size: [1, 2] }], until: end_of_turn } }] }]
    - text: Whenever ~ attacks while you control a Wall, you gain 1 life.
      means: [{ triggered: { on: [[other, this]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever ~ is dealt combat damage, draw a card.
      means: [{ triggered: { on: [[other, this]], does: [{ all: [{ draw: 1 }] }] } }]
    - text: When ~ is put into a graveyard from anywhere, you gain 1 life.
      means: [{ triggered: { on: [[other, this]], does: [{ all: [{ life: 1 }] }] } }]
    - text: Whenever ~ becomes the target of a spell or ability you control for the first time each turn, you gain 1 life.
      means: [{ triggered: { on: [[other, this]], does: [{ all: [{ life: 1 }] }] } }]
