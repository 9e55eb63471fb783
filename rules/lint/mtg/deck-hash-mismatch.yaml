id: deck-hash-mismatch
severity: warning
summary: A `deck_hash` is not the hash of the player's deck.
on: [file]
for_each: state.players
when: |
  let stated = replay.at("/meta/players/" + item.id + "/deck_hash");
  if !is_deck_hash(stated.value) || state.turn > 0 || !is_game(replay) { return false; }
  let hashes = item.deck_hashes;
  if hashes == () || stated.value in hashes { return false; }

  let lacks_commander = replay.meta.game_type == "Commander" && item.commanders.count == 0;
  let entries = replay.json.card_index?.values() ?? [];
  let is_from_forge = entries.some(|entry| type_of(entry) == "Json" && "forge_id" in entry);
  item.deck.unknown == 0 && !lacks_commander && !is_from_forge
message: ${item}'s deck hashes to ${hashes[0]}, but this says ${stated.value}
at: stated
label: expected ${hashes[0]}
help: the hash may be another deck's, or the deck may have a wrong card
fix:
  # A link that ends in the same hash shows that it is the deck that differs.
  when: '!(replay.at("/meta/players/" + item.id + "/deck_link").value ?? "").ends_with(stated.value)'
  edits: stated.replace(hashes[0])
docs: |
  The deck is known from `decklist`, or when `initial_state` names every card, the commander among them.
  The notation gives no separator, so any of
  three recipes is accepted: Forge's `[Main]Name:4;...`, entries joined by commas, or entries joined by nothing. Forge
  hashes two printings of a card separately, which is why this is only a warning, and why its exports are not judged.
examples:
  match:
    - cards: { Lightning Bolt: { type: Instant } }
      board: { P1: { library: [4x Lightning Bolt, 20x Mountain] } }
      set: { /meta/players/P1/deck_hash: a3f8c2d1e9b7f604 }
      expect: { message: "P1's deck hashes to 16fc0573219a278a, but this says a3f8c2d1e9b7f604", fixed: 16fc0573219a278a }
  no_match:
    - cards: { Lightning Bolt: { type: Instant } }
      board: { P1: { library: [4x Lightning Bolt, 20x Mountain] } }
      set: { /meta/players/P1/deck_hash: ef8f111032c3e856 }
    - board: { P1: { library: [20x Mountain] } }
      set: { /meta/players/P1/deck_hash: a3f8c2d1e9b7f604, /meta/game_type: Commander }
