package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.text.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;

/** The columns to which the options give a role. Each has one. */
final class GivenColumns {
    private final Header header;
    private final boolean hasProfits;
    private final Map<Integer, Role> roles = new TreeMap<>();
    private OptionalLong everyQuantity = OptionalLong.empty();

    private GivenColumns(Header header, boolean hasProfits) {
        this.header = header;
        this.hasProfits = hasProfits;
    }

    static GivenColumns of(Header header, ReadOptions options) {
        GivenColumns given = new GivenColumns(header, options.profitColumn().isPresent());
        for (Role role : Role.values()) {
            options.columns(role).forEach(name -> given.give(role, name));
        }
        if (given.of(Role.NAME).size() > 1) {
            throw header.error("--name is given for " + header.listed(given.of(Role.NAME)) + "; choose one");
        }
        options.profitColumn()
                .ifPresent(name -> given.checkFree(name, options.minimises() ? "--minimise" : "--profit"));
        options.capacities().keySet().forEach(name -> given.checkFree(name, "--capacity"));
        return given;
    }

    private void give(Role role, String name) {
        if (role == Role.QUANTITY && header.named(name).isEmpty()) {
            boolean unlimited = name.equals("∞") || Vocabulary.UNLIMITED.isCell(name);
            if (unlimited || name.matches("\\d{1,18}")) {
                everyQuantity = OptionalLong.of(unlimited ? Knapsack.UNLIMITED : Long.parseLong(name));
                return;
            }
        }
        String flag = flag(role);
        int column = header.only(flag, name);
        checkFree(name, flag);
        roles.put(column, role);
    }

    private void checkFree(String name, String flag) {
        List<Integer> columns = header.named(name);
        Role role = columns.size() == 1 ? roles.get(columns.getFirst()) : null;
        if (role != null && !flag(role).equals(flag)) {
            throw header.error("the column " + quote(header.name(columns.getFirst())) + " is given to both "
                    + flag(role) + " and " + flag + "; choose one");
        }
    }

    private static String flag(Role role) {
        return "--" + role.name().toLowerCase(Locale.ROOT);
    }

    List<Integer> of(Role role) {
        return roles.keySet().stream()
                .filter(column -> roles.get(column) == role)
                .toList();
    }

    /** The greatest quantity of every item, if that is given in place of a column. */
    OptionalLong everyQuantity() {
        return everyQuantity;
    }

    Set<Integer> all() {
        return Collections.unmodifiableSet(roles.keySet());
    }

    /** Whether the options name the column of profits, which is not among the others. */
    boolean hasProfits() {
        return hasProfits;
    }
}
