id: optcg-deck-arithmetic
severity: error
summary: The deck rules' total is not the sum of its parts.
on: [file]
when: |
  // No number counts for more than this, so that the sum cannot overflow.
  const LARGEST = 1000000000;
  let rules = replay.json.deck_rules;
  let parts = [rules.leader_cards, rules.main_deck_count, rules.don_deck_count];
  let sum = 0;
  for part in parts {
      sum += min(part, LARGEST);
  }
  known_to_differ(rules.total_cards_before_life, sum)
message: ${parts[0]} leader, ${parts[1]} main deck and ${parts[2]} DON!! cards make ${sum}, not ${rules.total_cards_before_life}
at: /deck_rules/total_cards_before_life
label: expected ${sum}
fix:
  edits: replay.at("/deck_rules/total_cards_before_life").replace(sum)
docs: |
  `total_cards_before_life` is `leader_cards`, `main_deck_count` and `don_deck_count` together. The fix is a guess, since any of
  the four may be wrong.
examples:
  match:
    - set: { /deck_rules/total_cards_before_life: 40 }
      expect: { message: "1 leader, 30 main deck and 8 DON!! cards make 39, not 40", fixed: '"total_cards_before_life": 39' }
  no_match:
    - {}
