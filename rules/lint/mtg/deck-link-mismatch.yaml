id: deck-link-mismatch
severity: warning
summary: A `deck_link` does not end in a date and the deck's hash.
on: [file]
for_each: replay.meta.players
when: |
  let link = item.deck_link;
  let is_formed = link.starts_with("http") && matches(link, "^https?://[^#\\s]+#(0[1-9]|[12][0-9]|3[01])(0[1-9]|1[0-2])[0-9]{4}_[0-9a-f]{16}$");
  !is_formed || !link.ends_with(item.deck_hash ?? "")
message: |
  ${if is_formed { "this link is to another deck than " + item.deck_hash } else { "this is not a URL that ends in #DDMMYYYY_<deck_hash>" }}
at: /deck_link
related:
  - { at: 'if is_formed { item.at("/deck_hash") }', label: "the deck's hash" }
docs: |
  The fragment pins the link to the deck as it was on that day. With no link, write null.
examples:
  match:
    - set: { /meta/players/P1/deck_link: "https://example.org/decks/7" }
      expect: { at: /meta/players/P1/deck_link, message: "this is not a URL that ends in #DDMMYYYY_<deck_hash>" }
    - set: { /meta/players/P1/deck_hash: a3f8c2d1e9b7f604, /meta/players/P1/deck_link: "https://example.org/d#01032026_0000000000000000" }
      expect: { at: /meta/players/P1/deck_link, message: this link is to another deck than a3f8c2d1e9b7f604 }
  no_match:
    - set: { /meta/players/P1/deck_hash: a3f8c2d1e9b7f604, /meta/players/P1/deck_link: "https://example.org/d#01032026_a3f8c2d1e9b7f604" }
    - set: { /meta/players/P1/deck_link: null }
