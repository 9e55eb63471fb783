title: Commander colour coverage
short: colours
summary: The share of the commanders' colour identity that the player's mana can make.
per: turn
order: 22
uses: [mana_base]
when: |
  let commanders = you.commanders;
  commanders.any || replay.meta?.game_type == "Commander"
value: |
  if !commanders.any { return lacks("a decklist"); }
  if commanders.unpriced > 0 { return lacks("card facts"); }
  let wanted = commanders.color_identity;
  let made = mine.mana_base.colors;
  let missing = "";
  for color in wanted {
      if color !in made { missing += color; }
  }
  if missing == "" { 1.0 } else { ratio(wanted.len() - missing.len(), wanted.len()) }
ratings:
  - { name: full, from: 1, tone: good }
  - { name: partial, from: 0.5, tone: fair }
  - { name: poor, tone: bad }
show: if missing == "" { "all" } else { `no ${missing}` }
examples:
  match:
    - name: Two of three colours, one of which is only in the rules text
      cards: { Warlord: { type: Legendary Creature, cost: "{R}{G}", power: 2, toughness: 2, text: "{W}: Untap Warlord." } }
      board: { P1: { battlefield: [Forest, Plains, Island], command: [Warlord] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: 0.667, P1.T1.rating: partial, P1.T1.text: no R, P2.T1: null, P2.lacks: [] }
    - name: A game of Commander that does not name the commander
      set: { /meta/game_type: Commander }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: null, P1.lacks: [a decklist] }
