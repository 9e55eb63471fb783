id: card-not-in-hand
severity: warning
summary: A card is cast or played from where its player cannot reach it.
on: [PLAY_LAND, CAST]
when: |
  let card = event.card;
  let zone = card.zone;
  let hand = event.player.id + ":hand";
  if zone == hand || zone == () || zone in ["stack", "exile", event.player.id + ":command"] { return false; }
  // A MOVE on either side of it says where the card comes from, and has its own rule.
  if event.previous?.card == card || event.next?.from == hand || state.doubtful { return false; }
  if zone == "battlefield" { return true; }

  card.text != () && !card.has(["recastable", "casts_cards"]) && !could_allow(state, "casts_cards")
      && in_effect(state).count_of("grants_recasting") == 0
message: ${event.player} ${if event.type == "CAST" { "casts" } else { "plays" }} ${card}, but it is ${in_zone(zone)}
at: /data/card
related:
  - { at: card.zone_at, label: 'put there by ${card.zone_at}' }
help: correct the id or the actor, or add the missing DRAW
docs: |
  A card may come from its player's hand or command zone, or from exile. From anywhere else it needs an ability such as
  flashback, or a card in effect that allows it.
examples:
  match:
    - board: { P1: { library: { c1: Bear } } }
      events: [{ a: P1, CAST: { card: c1 } }]
      expect: { message: P1:library }
  no_match:
    - cards: { Echo: { type: Sorcery, cost: "{U}", text: "Draw a card.\nFlashback {2}{U}" } }
      board: { P1: { graveyard: { c1: Echo } } }
      events: [{ a: P1, CAST: { card: c1 } }]
