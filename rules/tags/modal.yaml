id: modal
summary: Offers a choice of effects.
match:
  - text: '\bchooses? (one|two|three|four|any number|up to [a-z]+|x).*•'
  - keywords: [spree, tiered, entwine, escalate, fuse, overload]
  - type_line: ['(instant|sorcery|room).* // ', ' // (instant|sorcery)']
examples:
  match:
    - { type: Instant, text: "Choose one —\n• Draw a card.\n• You gain 3 life." }
  no_match:
    - { type: Sorcery, text: 'Choose one creature. Tap it.' }
