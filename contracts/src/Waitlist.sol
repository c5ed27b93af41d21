// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

/// @notice A queue that anyone can leave at constant cost: a doubly linked ring of numbered places.
/// @dev Place zero is the ring's anchor. Its `next` is the first in line and its `previous` the last.
library Waitlist {
    struct Node {
        address guest;
        uint32 previous;
        uint32 next;
    }

    struct Queue {
        mapping(uint32 place => Node) nodes;
    }

    function append(Queue storage queue, uint32 place, address guest) internal {
        uint32 last = queue.nodes[0].previous;
        queue.nodes[place] = Node({guest: guest, previous: last, next: 0});
        queue.nodes[last].next = place;
        queue.nodes[0].previous = place;
    }

    function remove(Queue storage queue, uint32 place) internal {
        Node memory node = queue.nodes[place];
        queue.nodes[node.previous].next = node.next;
        queue.nodes[node.next].previous = node.previous;
        delete queue.nodes[place];
    }

    function first(Queue storage queue) internal view returns (address) {
        return queue.nodes[queue.nodes[0].next].guest;
    }
}
