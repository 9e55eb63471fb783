id: illegal-target
severity: warning
summary: A spell or ability has a target that it may not have.
about: play
on: [illegal_target]
message: |-
  ${fact.card} ${
      let target = fact.player?.id ?? fact.other;
      switch fact.name {
          "none" => if fact.other == () { "has no spell to counter" } else { `has no spell to counter: ${fact.other} is on the battlefield` },
          "zone" => `targets ${target}, which is ${in_zone(fact.other.zone)}`,
          "kind" => `targets ${target}, which is not what its text asks for`,
          "protected" => `targets ${target}, which has protection from it`,
          _ => `targets ${target}, which has ${fact.name}`,
      }}
help: |-
  ${if fact.name == "none" && fact.other != () {
      help_by_notation(replay, "move the countered spell to the graveyard", "write a countered spell as `cast " + fact.other.name + " > gy`")
  } else { "correct the target" }}
docs: |
  Targets are judged as they are chosen. In a log with no stack, a counterspell must have a spell of that turn to
  counter, which is not left on the battlefield.
examples:
  match:
    - cards: { Recluse: { type: Creature, cost: "{G}", power: 1, toughness: 1, text: Hexproof } }
      board: { P1: { hand: { c1: Spark } }, P2: { battlefield: { c2: Recluse } } }
      events:
        - { a: P1, CAST: { card: c1, targets: [{ slot: target, obj: c2 }] } }
      expect: { message: "targets Recluse (c2), which has hexproof" }
    - board: { P1: { hand: { c1: Smite Down } }, P2: { battlefield: { c2: Forest } } }
      events:
        - { a: P1, CAST: { card: c1, targets: [{ slot: target, obj: c2 }] } }
      expect: { message: "not what its text asks for" }
    - board: { P1: { hand: { c1: Spark } }, P2: { hand: { c2: Bear } } }
      events:
        - { a: P1, CAST: { card: c1, targets: [{ slot: target, obj: c2 }] } }
      expect: { message: "which is in P2:hand" }
  no_match:
    - cards: { Recluse: { type: Creature, cost: "{G}", power: 1, toughness: 1, text: Hexproof } }
      board: { P1: { hand: { c1: Surge }, battlefield: { c2: Recluse } } }
      events:
        - { a: P1, CAST: { card: c1, targets: [{ slot: target, obj: c2 }] } }
