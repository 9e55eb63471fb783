id: sorcery-out-of-turn
severity: warning
summary: A spell without flash is cast when only instants can be.
about: play
on: [CAST]
when: |
  let card = event.card;
  if card.has("instant_speed") || !outside_own_main_phase(event.player, state) || !card.known { return false; }
  // `pcgn-unexplained-response` reports a spell in another's turn.
  if is_written_as_moves(replay) && !event.player.is_active { return false; }

  let is_at_hand = card.zone in [event.player.id + ":hand", event.player.id + ":command"];
  let is_timing_known = card.has("sorcery") || card.text != ();
  is_at_hand && is_timing_known
      && !card.has("odd_timing")
      && !could_allow(state, ["grants_flash", "casts_cards"])
      && !may_be_put_into_play(replay, in_effect(state))
message: ${event.player} casts ${card} ${moment(event.player, state)}
at: /data/card
label: ${card.type_line}
help: >-
  only instants and cards with flash can be cast then;
  ${help_by_notation(replay, "correct the actor or the time marker", "move it to a main phase, or add the move that is missing")}
docs: |
  Silent for a card cast from exile or a graveyard, and when a card in effect grants flash or casts other cards.
examples:
  match:
    - board: { P2: { hand: { c1: Bear } } }
      events: [{ a: P2, CAST: { card: c1 } }]
      expect: { at: /events/0/data/card, message: "P2 casts Bear (c1) during P1's turn" }
  no_match:
    - board: { P2: { hand: { c1: Spark } } }
      events: [{ a: P2, CAST: { card: c1 } }]
