using System.Text.RegularExpressions;
using Mila.Planted;

namespace Mila.Architecture.Tests;

/// <summary>No request and no query can leave a scope by oversight.</summary>
public sealed partial class ScopeTests
{
    private const string Membership = "src/Modules/Membership/Mila.Membership/";

    private static readonly Dictionary<string, string> MayReadAllMembers = new()
    {
        ["MemberAccess.cs"] = "It defines the way.",
        ["MemberRegister.cs"] = "Numbers and addresses are unique among all members.",
        ["LinkedMembers.cs"] = "A user is linked to at most one of all members.",
        ["ApplyEmailPolicy.cs"] = "An event handler.",
        ["FollowUsers.cs"] = "An event handler.",
        ["PassAddressToUser.cs"] = "An event handler.",
        ["ImportPlanner.cs"] = "A row that missed its member would add them again.",
        ["ListedPayers.cs"] = "A list may name any member as a payer.",
        ["ModuleColumns.cs"] = "An import compares each member whom it has matched.",
        ["RowWriter.cs"] = "An undo needs every member whom the import wrote.",
        ["RowChecker.cs"] = "A row that missed its member would add them again.",
        ["UndoImport.cs"] = "An import is undone as a whole.",
        ["SearchIndex.cs"] = "The index holds every member.",
        ["SaveCustomField.cs"] = "A field changes for all who have a value.",
        ["DeleteCustomField.cs"] = "A field goes for all who have a value.",
        ["SaveGroup.cs"] = "A group is renamed for all its members.",
        ["DeleteGroup.cs"] = "A group goes for all its members.",
        ["NoMailToTheDead.cs"] = "It holds for a mail from anybody.",
        ["DemoBoard.cs"] = "It runs as the system.",
        ["ChooseNews.cs"] = "A signed link stands for an address, whoever has it.",
        ["People.cs"] = "An erasure must know every namesake.",
        ["TieRecordsToUsers.cs"] = "It runs as the system.",
        ["DemoLink.cs"] = "It runs as the system.",
    };

    private static readonly Dictionary<string, string> MayNameTheTables = new()
    {
        ["MemberSearch.cs"] = "It narrows its hits by the scope.",
        ["DuplicateSearch.cs"] = "It finds ids for those who manage all members, which are then read through the scope.",
        ["SearchIndex.cs"] = "It only writes.",
        ["UndoImport.cs"] = "It deletes members whom it has read through MemberAccess.",
        ["RegisteredPersonalData.cs"] = "It drops the search words that nobody has any more.",
        ["MembershipBackupRules.cs"] = "It names the table to the restore.",
    };

    [Fact]
    public void Every_request_with_a_limited_scope_says_how_it_is_scoped() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => type.Is<IUseCase>() && RequestPermissions.Of(type).Any(IsLimitedForSomeone),
        Demands = type => type.Is<IAboutOneRecord>() || type.Is<IAboutActingUser>() || type.Is<IReadsThroughScope>(),
    }.HoldsAndCatches(typeof(UnscopedRequest), typeof(SometimesUnscopedRequest));

    [Fact]
    public void Members_are_queried_only_through_a_scope() => new Rule<SourceLine>(Product.Lines)
    {
        AppliesTo = line => EntitySet().IsMatch(line.Text),
        Demands = line => Path.GetFileName(line.Path) == "MemberSet.cs",
    }.HoldsAndCatches(
        new($"{Membership}Planted.cs", "await database.Set<Member>().CountAsync()"),
        new($"{Membership}Planted.cs", "await database.FindAsync<Member>(id)"),
        new($"{Membership}Planted.cs", "public DbSet<CustomValue> CustomValues { get; set; }"));

    [Fact]
    public void A_scope_of_members_is_made_only_from_the_actor() => new Rule<SourceLine>(Product.Lines)
    {
        AppliesTo = line => line.Text.Contains("new MembersInScope(") || line.Text.Contains("new MemberSet("),
        Demands = line => Path.GetFileName(line.Path) == "MemberAccess.cs",
    }.HoldsAndCatches(new($"{Membership}Planted.cs", "new MemberSet(database, new(Actor.Console, permission))"));

    [Fact]
    public void Only_the_listed_files_name_the_members_tables_in_sql() => new Rule<SourceLine>(Product.Lines)
    {
        AppliesTo = line => Table().IsMatch(line.Text) && !line.Path.Contains("/Migrations/"),
        Demands = line => MayNameTheTables.ContainsKey(Path.GetFileName(line.Path)),
    }.HoldsAndCatches(new($"{Membership}Planted.cs", "SELECT count(*) FROM membership.group_links"));

    [Fact]
    public void Only_the_listed_files_read_all_members() => new Rule<SourceLine>(Product.Lines)
    {
        AppliesTo = line => line.Text.Contains("ReadAllMembers"),
        Demands = line => MayReadAllMembers.ContainsKey(Path.GetFileName(line.Path)),
    }.HoldsAndCatches(new($"{Membership}Planted.cs", "access.ReadAllMembers().Members"));

    private static bool IsLimitedForSomeone(Permission permission) =>
        Enum.GetValues<PermissionSet>().Any(set => permission.ScopeFor(set) is not (Scope.None or Scope.All));

    [GeneratedRegex(@"(Set|Find|FindAsync)<(Member|CustomValue|GroupLink|HouseholdLink|PastMembership|SearchEntry)>")]
    private static partial Regex EntitySet();

    [GeneratedRegex(@"\bmembership\W{1,5}(members|custom_values|group_links|household_links|past_memberships|search_entries)\b")]
    private static partial Regex Table();
}
