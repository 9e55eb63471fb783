id: damage-without-life-change
severity: warning
summary: A player is dealt damage, but loses less life or none.
on: [damage_without_life_change]
when: |
  let source = event.source;
  !fact.player.lost && !(source?.has("infect") ?? false) && in_effect(state).count_of(["damage_without_life_loss", "infect"]) == 0
message: ${fact.player} is dealt ${fact.stated} damage, but ${if fact.expected == 0 { "no LIFE event follows" } else { "loses only " + fact.expected + " life" }}
at: /data/amount
help: DAMAGE does not change life by itself, so add a LIFE event in the same phase
docs: |
  Damage and life lost are added up for each player over a phase, so one LIFE event may follow several DAMAGE events. The
  rule is silent when a card in effect could explain it, as infect does.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ DAMAGE: { source: c1, target: P2, amount: 2, type: combat } }]
      expect: { at: /events/0/data/amount }
  no_match:
    - board: { P1: { battlefield: { c1: Bear, c2: Bear } } }
      events:
        - DAMAGE: { source: c1, target: P2, amount: 2, type: combat }
        - DAMAGE: { source: c2, target: P2, amount: 2, type: combat }
        - LIFE: { player: P2, delta: -4, new_total: 16 }
