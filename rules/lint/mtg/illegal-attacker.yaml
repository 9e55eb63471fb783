id: illegal-attacker
severity: warning
summary: An attacker is tapped, summoning sick, another player's, or no creature.
on: [DECLARE_ATTACKERS]
for_each: event.attackers.tapped + event.attackers.untapped.sick + (event.attackers.untapped.settled - state.active.battlefield.tagged("creature"))
when: |
  let fault = if item.zone != "battlefield" || state.doubtful {
      ()
  } else if item.controller != () && !item.controller.sides_with(state.active) {
      if !could_allow(state, "changes_control") { "it is " + item.controller.id + "'s" }
  } else if item.tapped {
      if !tapped_just_before(item, event) { "it is tapped" }
  } else if item.summoning_sick {
      if item.text != () && !("haste" in item.text) && !could_allow(state, ["grants_haste", "haste_enabler", "changes_identity"]) { "it is summoning sick" }
  } else if item.known && !item.has("creature") {
      if item.text != () && !matches(item.text, "creature|crew") && !item.has("vehicle") && !could_allow(state, ["animates", "changes_identity"]) { "it is not a creature" }
  };
  fault != ()
message: ${item} attacks, but ${fault}
at: event.mention_of(item).key
related:
  - { at: 'if item.tapped { item.tapped_at } else { item.zone_at }', label: '${if item.tapped { "tapped by " + item.tapped_at } else { "came with " + item.zone_at }}' }
help: correct the id, or add the event that is missing
docs: |
  A creature is summoning sick unless it has haste or its controller has had it since their turn began. Taps logged just
  before the declaration are taken for part of it. The rule is silent when a card in effect could grant haste, change
  control or animate a permanent.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
      expect: { at: /events/1/data/attackers/c1, message: summoning sick }
    - board: { P1: { battlefield: { c1: Druid } } }
      events:
        - TAP: { obj: c1, tapped: true }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
      expect: { message: it is tapped }
    - board: { P2: { battlefield: { c1: Bear } } }
      events: [{ t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }]
      expect: { message: "it is P2's" }
  no_match:
    - board: { P1: { hand: { c1: Raider } } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
        - { t: T1.COMBAT, TAP: { obj: c1, tapped: true } }
        - { a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
