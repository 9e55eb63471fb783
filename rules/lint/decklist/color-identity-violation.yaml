id: color-identity-violation
severity: error
summary: A card has a colour that the commanders lack.
on: [file]
for_each: |
  let owner = state.players[0];
  let allowed = commander_identity(owner);
  let deck = owner.deck;
  if allowed != () && is_commander_deck(replay) && !may_lack_partner(replay, owner) { replay.json.commander + replay.json.main }
when: |
  let identity = deck.named(item.name).first.color_identity;
  let foreign = "";
  for letter in identity.chars() { if letter !in allowed { foreign += letter; } }
  foreign != ""
message: >-
  ${item.name} has ${foreign} in its colour identity, but the commander's is ${if allowed == "" { "colourless" } else { allowed }}
at: item.at("/name")
related:
  - { at: 'replay.at("/commander/0/name")', label: the commander }
docs: |
  Each mana symbol in a card's cost and rules text, and each of its basic land types, must be of the commanders' colours.
  Silent for a card without facts, and for the whole deck when a commander has none, or is a guess and may have a partner.
examples:
  match:
    - set: { /main/0/name: Spark }
      expect: { at: /main/0/name, message: has R, count: 1 }
    - set: { /main/2/name: Island }
      expect: { at: /main/2/name, message: "Island has U in its colour identity, but the commander's is G" }
  no_match:
    - set: { /main/0/name: Mana Stone }
    - set: { /main/0/name: Spark, /commander/0/name: A card with no facts }
    - cards: { Ember King: { type: Legendary Creature — Giant, cost: "{R}", text: Partner } }
      set: { /main/0/name: Spark, /commander/-: { quantity: 1, name: Ember King } }
