id: pcgn-ability-from-elsewhere
severity: warning
summary: An ability is used while its card is outside play, and there is no text to say if it can be.
on: [ability_elsewhere]
when: works_elsewhere(fact.stated) == ()
message: ${fact.name} is in the ${fact.stated.zone}, not on the battlefield
related:
  - { at: fact.earlier, label: it went there here }
help: few abilities work from there; with a card database this is checked against the card's text
docs: |
  With the card's text, `pcgn-card-not-in-play` decides instead.
examples:
  match:
    - text: "cast Bear\ndies Bear\nactivate Bear"
      expect: { at: /game/2/move, message: "Bear is in the graveyard, not on the battlefield" }
    - set: { /game: [{ player: "1", move: "library>Bear>hand" }, { player: "1", move: "activate>Bear, 1" }] }
      expect: { at: /game/1/move, message: "Bear is in the hand, not on the battlefield" }
  no_match:
    - { text: "cast Bear\ndies Bear\ntrigger Bear" }
