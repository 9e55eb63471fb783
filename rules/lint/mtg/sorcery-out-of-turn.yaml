id: sorcery-out-of-turn
severity: warning
summary: A spell without flash is cast when only instants can be.
on: [CAST]
when: |
  let card = event.card;
  !card.has("instant_speed") && outside_own_main_phase(event.player, state) && card.known
    && card.zone in [event.player.id + ":hand", event.player.id + ":command"]
    && (card.has("sorcery") || card.text != ()) && !matches(card.text ?? "", "flash|madness|miracle|ninjutsu|sneak")
    && !could_allow(state, ["grants_flash", "casts_cards"])
message: ${event.player} casts ${card} ${moment(event.player, state)}
at: /data/card
label: ${card.type_line}
help: only instants and cards with flash can be cast then; correct the actor or the time marker
docs: |
  Silent for a card cast from exile or a graveyard, and when a card in effect grants flash or casts other cards.
examples:
  match:
    - board: { P2: { hand: { c1: Bear } } }
      events: [{ a: P2, CAST: { card: c1 } }]
  no_match:
    - board: { P2: { hand: { c1: Spark } } }
      events: [{ a: P2, CAST: { card: c1 } }]
