id: singleton-violation
severity: error
summary: The deck holds more copies of a card than it may.
on: [deck_card]
when: |
  let card = if fact.stated > replay.game.most_copies { state.players[0].deck.named(fact.name).first };
  let most = if card.has("any_number_allowed") { card.amount("any_number_allowed") } else { replay.game.most_copies };
  is_commander_deck(replay) && card.known && card.text != () && fact.stated > most
message: the deck has ${fact.stated} copies of ${fact.name}, but may have ${most}
at: /quantity
related:
  - { at: 'fact.earlier.at("/quantity")', label: also listed here }
docs: |
  Copies are counted over `commander` and `main`, whatever their printing or the case of their name. Cards with the tag
  `any_number_allowed`, basic lands among them, go by their own text. Silent for a card without facts.
examples:
  match:
    - set: { /main/0/quantity: 2 }
      expect: { at: /main/0/quantity, count: 1 }
    - set: { /main/-: { quantity: 1, name: grove queen } }
      expect: { at: /main/3/quantity }
    - cards: { Arm: { type: Creature, cost: "{G}", text: A deck can have up to eight cards named Arm. } }
      set: { /main/-: { quantity: 9, name: Arm } }
      expect: { message: may have 8 }
  no_match:
    - set: { /main/-: { quantity: 4, name: A card with no facts } }
    - cards: { Arm: { type: Creature, cost: "{G}", text: A deck can have up to eight cards named Arm. } }
      set: { /main/-: { quantity: 8, name: Arm } }
