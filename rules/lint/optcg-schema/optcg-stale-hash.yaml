id: optcg-stale-hash
severity: error
summary: "`@self_hash` or `@content_hash` is not the hash of what the document now says."
on: [stale_self_hash, stale_content_hash]
message: >-
  ${fact.name} is not the hash of ${if fact.kind == "stale_self_hash" { "this document" } else { "its zones, phases, steps and deck rules" }}
label: expected ${fact.expected}
help: undo the change, or if it is meant, write the new hash
fix:
  safe: "true"
  edits: fact.spot.replace(fact.expected)
docs: |
  Each is `sha256:` and the hex digest of JSON with sorted keys, no spaces and no needless escapes. `@self_hash` covers the
  document without that key. `@content_hash` covers each zone's `id`, `cap` and `visibility`, the `id` and `position` of each
  phase and combat step, and `deck_rules`. The fix changes nothing but the hashes.
examples:
  match:
    - set: { /version: 1.0.1 }
      expect: { at: /@self_hash, count: 1 }
    - set: { /zones/0/cap: 2 }
      expect: { at: "/@self_hash", message: "@self_hash is not the hash of this document", count: 2 }
    - set: { /@content_hash: "sha256:0" }
      expect: { at: /@content_hash, count: 1 }
  no_match:
    - {}
