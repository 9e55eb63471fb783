id: invalid-marker
severity: error
summary: A learning marker has a bad or repeated id, or points at no event.
on: [file]
for_each: replay.json.learning_markers
when: |
  let id = item.marker_id;
  let fault = if item.event_index != () && replay.position_of(item.event_index) == () {
      #{ at: "/event_index", text: `there is no event ${item.event_index}` }
  } else if !id.starts_with("lm-") || id == "lm-" || !is_made_of(id.sub_string("lm-".len), "0123456789") {
      #{ at: "/marker_id", text: `"${id}" is not of the form lm-1` }
  } else if replay.json.learning_markers.index_of(|other| other.marker_id == id) < index {
      #{ at: "/marker_id", text: `an earlier marker is ${id} too` }
  };
  fault != ()
message: ${fault.text}
at: item.at(fault.at)
docs: |
  Each entry of `learning_markers` has its own id, `lm-` and a number, and the index of the event that it is about.
examples:
  match:
    - set: { /learning_markers: [{ marker_id: lm-1, event_index: 3 }] }
      expect: { at: /learning_markers/0/event_index }
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /learning_markers: [{ marker_id: lm-1, event_index: 0 }, { marker_id: lm-1, event_index: 0 }] }
      expect: { at: /learning_markers/1/marker_id }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /learning_markers: [{ marker_id: lm-1, event_index: 0 }] }
