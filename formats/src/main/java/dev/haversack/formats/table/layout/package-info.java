/**
 * The second stage: what each row and column of a grid means. Read {@code LayoutFinder.find} first. Its steps are:
 *
 * <ol>
 *   <li>The header: {@code SheetChoice}, {@code HeaderFinder}, {@code StackedHeader} and {@code GivenColumns}.
 *   <li>The limits: {@code RowSorter} picks out their rows. {@code StatedLimits} gathers them from {@code LimitRows},
 *       {@code LimitsOutsideTable}, {@code MemberLimits}, {@code LimitColumns} and {@code GivenLimits}.
 *   <li>The rows: {@code RowRoles} asks {@code TotalRows} of those with a profit, and {@code IncompleteRows} of
 *       the rest.
 *   <li>The limits that count: {@code CompetingLimits} and {@code LimitDoubts}.
 *   <li>The columns: {@code ColumnRoles} asks {@code RuleColumns} and {@code UnusedColumns}.
 * </ol>
 *
 * <p>The result is a {@code Layout}, which {@code Explanation} prints. All words come from {@code Vocabulary}.
 */
package dev.haversack.formats.table.layout;
