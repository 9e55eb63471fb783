id: deck-colors-mismatch
severity: warning
summary: The colours in `meta` are not the commanders' colour identity.
on: [file]
when: |
  let stated = replay.meta.colors;
  let identity = commander_identity(state.players[0]);
  let wanted = ["W", "U", "B", "R", "G"].filter(|letter| identity.contains(letter));
  identity != () && stated.len == replay.at("/meta/colors").count
    && (stated.len != wanted.len || wanted.some(|letter| letter !in stated))
message: the colours are given as [${stated}], but the commander's identity is [${wanted}]
at: /meta/colors
fix:
  edits: replay.at("/meta/colors").replace(wanted)
docs: |
  `meta.colors` restates the commanders' colour identity, in any order. Silent when a commander has no facts. The fix is a
  guess, since the commander may be what is wrong.
examples:
  match:
    - set: { /meta/colors: [G, U] }
      expect: { at: /meta/colors }
  no_match:
    - {}
    - set: { /meta/colors: [G] }
    - set: { /meta/colors: [U], /commander/0/name: A card with no facts }
