id: illegal-attacker
severity: warning
summary: An attacker is tapped, summoning sick, another player's, or no creature.
about: play
on: [DECLARE_ATTACKERS]
for_each: |
  // Most attackers are the active player's own untapped creatures, and need no closer look.
  let untapped = event.attackers.untapped;
  event.attackers.tapped + untapped.sick + (untapped.settled - state.active.battlefield.tagged("creature"))
when: |
  if item.zone != "battlefield" || state.doubtful { return false; }

  let fault = ();
  if item.controller != () && !item.controller.sides_with(state.active) {
      if could_allow(state, "changes_control") { return false; }
      fault = `it is ${item.controller.id}'s`;
  } else if item.tapped {
      if tapped_just_before(item, event) || may_have_untapped_unsaid(replay, state) { return false; }
      fault = "it is tapped";
  } else if item.summoning_sick {
      if item.text == () || "haste" in item.text { return false; }
      if could_allow(state, ["grants_haste", "haste_enabler", "changes_identity"]) { return false; }
      fault = "it is summoning sick";
  } else if item.known && !item.has("creature") {
      if item.text == () || matches(item.text, "creature|crew") || item.has("vehicle") { return false; }
      if could_allow(state, ["animates", "changes_identity"]) { return false; }
      fault = "it is not a creature";
  }
  fault != ()
message: ${item} attacks, but ${fault}
at: event.mention_of(item).key
related:
  - { at: 'if item.tapped { item.tapped_at } else { item.zone_at }', label: '${if item.tapped { "tapped by " + item.tapped_at } else { "came with " + item.zone_at }}' }
help: >-
  ${help_by_notation(replay, "correct the id, or add the event that is missing",
  "correct the name, or add the move that is missing")}
docs: |
  A creature is summoning sick unless it has haste or its controller has had it since their turn began. Taps logged just
  before the declaration are taken for part of it. The rule is silent when a card in effect could grant haste, change
  control or animate a permanent. A sheet cannot say that a creature untaps, so there a tapped one passes if a card in sight
  could have untapped it or given it vigilance.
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
