id: life-without-cause
severity: warning
summary: A life total changes with nothing to change it.
about: play
on: [life_difference]
when: fact.name == "nothing"
message: ${fact.player.id} ${life_in_words(fact.stated)}, but no damage, spell or ability is behind it
help: add the event that causes it
docs: |
  A log that has no DAMAGE events may lose life freely. The rule is silent while a card in play could cost or give
  life with no event of its own, as some lands do.
examples:
  match:
    - events:
        - LIFE: { player: P1, delta: 5, new_total: 25 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "P1 gains 5 life, but no damage" }
  no_match:
    - cards: { Balm: { type: Instant, cost: "{W}", text: You gain 5 life. } }
      board: { P1: { hand: { c1: Balm }, battlefield: [Plains] } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - LIFE: { player: P1, delta: 5, new_total: 25 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
