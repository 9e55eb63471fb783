title: Card efficiency
summary: For each spell, the times it was cast over the turns in which it was at hand with the mana for it.
per: game
order: 170
uses: [card_use, card_turn]
weights: { patient_below: 0.5 }
value: |
  let cards = mine.card_use;
  let shares = #{};
  for name in cards.keys() {
      if cards[name].chances > 0 { shares[name] = ratio(cards[name].casts, cards[name].chances); }
  }
  shares
# Answers and finishers are meant to wait, so a low share says nothing against them.
rate: |
  let rated = value;
  for turn in turns {
      for name in turn.card_turn?.patient ?? [] {
          if name in value && value[name] < w.patient_below { rated[name] = "normal"; }
      }
  }
  rated
ratings:
  - { name: excellent, from: 0.8, tone: good }
  - { name: moderate, from: 0.5, tone: neutral }
  - { name: low, from: 0.2, tone: fair }
  - { name: very_low, tone: bad }
  - { name: normal }
show: |
  let casts = 0;
  let chances = 0;
  let slow = [];
  for name in value.keys() {
      let card = cards[name];
      casts += card.casts;
      chances += card.chances;
      let mark = switch rating[name] { "low" => "~", "very_low" => "!", _ => "" };
      if mark != "" { slow.push(`${name} ${card.casts}/${card.chances} ${mark}`); }
  }
  first_few([`${counted(casts, "cast")} in ${counted(chances, "chance")}`] + slow, 1 + slow.len())
examples:
  match:
    - name: The bear is cast at its second chance; holding a counterspell is normal, and holding a druid is not
      board: { P1: { battlefield: [Forest, Island], hand: [Bear, Deny, Druid, Giant] }, P2: { hand: { c1: Raider } } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { a: P2, CAST: { card: c1 } }
        - MOVE: { obj: c1, from: stack, to: battlefield }
        - { t: T3.MP1, a: P1, CAST: { card: c103 } }
      expect:
        P1: { Bear: 0.5, Deny: 0, Druid: 0 }
        P1.rating: { Bear: moderate, Deny: normal, Druid: very_low }
        P1.text: "1 cast in 5 chances; Druid 0/2 !"
    - name: Without card facts it is unknown
      board: { P1: { battlefield: [Forest], hand: [Druid] } }
      events: [{ t: T1.MP1, a: P1, CAST: { card: c102 } }]
      remove: [/card_index]
      expect: { P1: null, P1.lacks: [card facts] }
