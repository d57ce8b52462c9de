package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.ReadOptions.Role;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The columns to which the options give a role. Each has one, and the header reserves it for that. */
final class GivenColumns {
    private final Header header;
    private final Map<Integer, Role> roles = new TreeMap<>();

    GivenColumns(Header header, ReadOptions options) {
        this.header = header;
        for (Role role : Role.values()) {
            options.columns(role).forEach(name -> give(role, name));
        }
        if (of(Role.NAME).size() > 1) {
            throw header.error("--name is given for " + header.listed(of(Role.NAME)) + "; choose one");
        }
        options.profitColumn().ifPresent(name -> checkFree(name, options.minimises() ? "--minimise" : "--profit"));
        options.capacities().keySet().forEach(name -> checkFree(name, "--capacity"));
        header.reserve(roles.keySet());
    }

    private void give(Role role, String name) {
        String flag = flag(role);
        int column;
        try {
            column = header.only(name);
        } catch (IllegalArgumentException e) {
            throw header.error(flag + ": " + e.getMessage());
        }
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
}
