id: move-without-owner
severity: warning
summary: A move does not say whose card it is, where nothing else does.
once: true
on: [MOVE]
when: |
  let data = event.data;
  if data.from != "none" && replay.dialect == () { return false; }
  let is_ownerless = event.to == "battlefield" && event.card.owner == () && data.lacks("controller") && event.actor == ();
  data.lacks("owner") && (is_ownerless || event.at("/data/to").text.starts_with("\"P0:"))
message: this move does not say who owns ${event.card}
at: /data
label: the first case
help: add `owner`, and `controller` where that is someone else
docs: |
  The battlefield is shared, so a new token with neither `owner` nor `controller` is given to the active player, which puts
  it on the wrong side whenever it is made in another's turn. A move to Forge's `P0:graveyard` needs `owner` for the same
  reason.
examples:
  match:
    - events: [{ MOVE: { obj: t1, card_name: Soldier, from: none, to: battlefield } }]
      expect: { at: /events/0/data }
  no_match:
    - events: [{ MOVE: { obj: t1, card_name: Soldier, from: none, to: battlefield, owner: P2 } }]
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ MOVE: { obj: c1, from: "P1:hand", to: battlefield } }]
