/** Sub-BLPs: exact solves over a few freed items. */
package dev.haversack.search.blp;
