id: optcg-damage-result
severity: error
summary: The defender's survival does not follow from the two powers.
on: [damage_resolved]
when: |
  let lead = event.data.defender_power - event.data.attacker_power;
  let survives = lead > 0 || (lead == 0 && replay.game.derived.ties_favor == "defender");
  known_to_differ(event.data.defender_survived, survives)
message: >-
  a defender of power ${event.data.defender_power} ${if survives { "survives" } else { "does not survive" }}
  an attack of ${event.data.attacker_power}
at: /defender_survived
label: expected ${survives}
help: ${if lead == 0 { `ties favour the ${replay.game.derived.ties_favor}` } else { "" }}
docs: |
  The greater power wins. A tie goes to the side that `damage_resolution_rule` ends with in the game's definition.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &miss
          damage_resolved: { attacker_power: 5000, defender_power: 6000, defender_survived: true, life_flip_count: 0 }
      set: { /events/30/defender_power: 5000 }
      expect: { at: /events/30/defender_survived }
  no_match:
    - events:
        - *attack
        - *miss
    - events:
        - *attack
        - damage_resolved: { attacker_power: 5000, defender_power: 5000, defender_survived: false, life_flip_count: 1 }
