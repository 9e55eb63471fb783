id: illegal-commander
severity: error
summary: A card that cannot be a commander is listed as one.
on: [file]
for_each: replay.json.commander
when: |
  let card = leaders_of(state.players[0]).named(item.name).first;
  let may_be_brawl = replay.format == "decklist-text" && card.has("legendary") && card.has("planeswalker");
  is_commander_deck(replay) && !is_guessed(item) && !may_be_brawl
    && card.known && card.text != () && !card.has("can_be_commander")
message: ${item.name} cannot be a commander
at: item.at("/name")
label: ${card.type_line}
help: a commander is a legendary creature, or says that it can be your commander
docs: |
  Goes by the tag `can_be_commander`, and is silent for a card without facts. A companion may stand beside the commanders.
  In a list in text, it passes over a guessed commander, and a planeswalker, which may lead a Brawl deck.
examples:
  match:
    - set: { /commander/0/name: Spider }
      expect: { at: /commander/0/name }
  no_match:
    - {}
    - set: { /commander/0/name: A card with no facts }
    - cards: { Pet: { type: Creature — Cat, cost: "{W}", text: Companion — Your deck holds only cats. } }
      set: { /commander/-: { quantity: 1, name: Pet } }
