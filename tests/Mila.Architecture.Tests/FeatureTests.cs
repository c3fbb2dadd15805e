using Mila.Membership.Import.Domain.Planted;
using Mila.Membership.Register.Planted;
using Mila.Membership.Unlisted;

namespace Mila.Architecture.Tests;

/// <summary>In a large module the first folder is a feature, and the second its layer.</summary>
public sealed class FeatureTests
{
    /// <summary>The module's database context and migrations. Every feature sees them, and they see every feature.</summary>
    private const string SharedFolder = "Infrastructure";

    /// <summary>By module and feature: the other features that it may see.</summary>
    private static readonly Dictionary<string, Dictionary<string, string[]>> MaySee = new()
    {
        ["Bookkeeping"] = new()
        {
            ["Entries"] = [],
            ["Reports"] = ["Entries"],
            ["Donations"] = ["Entries"],
            ["Demo"] = ["Entries", "Donations"],
        },
        ["Membership"] = new()
        {
            ["Register"] = [],
            ["Import"] = ["Register"],
            ["Listing"] = ["Register", "Import"],
            ["Joining"] = ["Register"],
            ["Linking"] = ["Register"],
            ["Documents"] = ["Register"],
            ["Offices"] = ["Register"],
            ["Mailings"] = ["Register"],
            ["Leaving"] = ["Register"],
            ["Meetings"] = ["Register", "Mailings"],
            ["Heads"] = ["Register"],
            ["Statistics"] = ["Register", "Listing"],
            ["Merging"] = ["Register", "Import"],
            ["Privacy"] = ["Register", "Import", "Joining", "Listing", "Mailings", "Merging"],
            ["History"] = ["Register", "Import", "Mailings"],
            ["Demo"] = ["Register", "Documents", "Offices", "Joining", "Linking", "Mailings", "Leaving", "Meetings"],
        },
        ["MembershipFees"] = new()
        {
            ["FeeTypes"] = [],
            ["Ledger"] = ["FeeTypes"],
            ["Fees"] = ["FeeTypes", "Ledger"],
            ["Charges"] = ["FeeTypes", "Ledger", "Fees"],
            ["Regulation"] = ["FeeTypes", "Ledger", "Fees"],
            ["Reports"] = ["FeeTypes", "Ledger", "Fees"],
            ["Import"] = ["FeeTypes", "Ledger", "Fees"],
            ["Joining"] = ["FeeTypes", "Ledger", "Fees", "Regulation"],
            ["Merging"] = ["FeeTypes", "Ledger", "Fees"],
            ["Privacy"] = ["FeeTypes", "Ledger", "Fees"],
            ["Demo"] = ["FeeTypes", "Ledger", "Fees", "Charges"],
        },
        ["Payments"] = new()
        {
            ["Banking"] = [],
            ["Mandates"] = ["Banking"],
            ["DebitRuns"] = ["Banking", "Mandates"],
            ["Statements"] = ["Banking", "Mandates", "DebitRuns"],
            ["Reminders"] = ["Banking", "Mandates", "DebitRuns"],
            ["Invoices"] = ["Banking", "Mandates", "DebitRuns"],
            ["Refunds"] = ["Banking", "Mandates", "DebitRuns"],
            ["BookFeed"] = ["Banking", "DebitRuns", "Statements", "Refunds"],
            ["Settings"] = ["Banking", "Reminders"],
            ["Overview"] = ["Banking", "Mandates", "DebitRuns", "Reminders", "Invoices"],
            ["Merging"] = ["Banking", "Mandates", "DebitRuns"],
            ["Privacy"] = ["Banking", "Mandates", "DebitRuns", "Statements", "Reminders", "Invoices", "Refunds"],
            ["Demo"] = ["Banking", "Mandates", "DebitRuns", "Statements", "Invoices"],
        },
    };

    private static IEnumerable<Feature> Features =>
        MaySee.SelectMany(module => module.Value.Keys, (module, name) => new Feature(module.Key, name));

    [Fact]
    public void A_feature_sees_only_the_features_listed_for_it()
    {
        var offenders = Features.ToDictionary(own => own, own => Product.TypesInNamespaceUsing(own.Namespace, NamespacesHiddenFrom(own)));
        new Rule<Type>(Product.Types)
        {
            AppliesTo = type => FeatureOf(type) is { } own && offenders.ContainsKey(own),
            Demands = type => !offenders[FeatureOf(type)!].Contains(type),
        }.HoldsAndCatches(typeof(RegisterWithImportField), typeof(RegisterWithImportInLambda));
    }

    [Fact]
    public void Every_folder_of_such_a_module_is_a_listed_feature() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => FeatureOf(type) is not null,
        Demands = type => Features.Contains(FeatureOf(type)),
    }.HoldsAndCatches(typeof(TypeOfUnlistedFeature));

    [Fact]
    public void Every_listed_feature_exists() => new Rule<Feature>(Features)
    {
        Demands = feature => Product.Types.Any(type => FeatureOf(type) == feature),
    }.HoldsAndCatches(new("Membership", "Planted"));

    [Fact]
    public void References_between_features_run_one_way() => new Rule<(Feature From, string To)>(Features.SelectMany(ReferencesOf))
    {
        Demands = reference => !Reaches(reference.From with { Name = reference.To }, reference.From.Name, []),
    }.HoldsAndCatches((new("Membership", "Register"), "Privacy"));

    [Fact]
    public void A_features_domain_does_not_see_its_other_layers()
    {
        string[] layers = ["Application", "Infrastructure", "Pages", "Api", "Commands"];
        var outerLayers = Features.SelectMany(_ => layers, (feature, layer) => $"{feature.Namespace}.{layer}");
        var dependent = Product.TypesUsing([.. outerLayers, .. MaySee.Keys.Select(module => $"Mila.{module}.{SharedFolder}")]);
        new Rule<Type>(Product.Types)
        {
            AppliesTo = type => FeatureOf(type) is not null && type.IsIn("Domain"),
            Demands = type => !dependent.Contains(type),
        }.HoldsAndCatches(typeof(ImportRuleWithRequest), typeof(ImportRuleWithContext));
    }

    private static Feature? FeatureOf(Type type)
    {
        var parts = type.Namespace?.Split('.') ?? [];
        if (parts.Length < 3 || !MaySee.ContainsKey(parts[1]) || parts[2] is SharedFolder or "Contracts")
        {
            return null;
        }

        return new(parts[1], parts[2]);
    }

    private static string[] NamespacesHiddenFrom(Feature own) =>
    [
        .. MaySee[own.Module].Keys.Except([own.Name, .. MaySee[own.Module][own.Name]]).Select(name => (own with { Name = name }).Namespace),
    ];

    private static IEnumerable<(Feature, string)> ReferencesOf(Feature feature) =>
        MaySee[feature.Module][feature.Name].Select(seen => (feature, seen));

    private static bool Reaches(Feature start, string goal, HashSet<string> visited) =>
        MaySee[start.Module][start.Name].Where(visited.Add).Any(seen => seen == goal || Reaches(start with { Name = seen }, goal, visited));

    private sealed record Feature(string Module, string Name)
    {
        public string Namespace => $"Mila.{Module}.{Name}";
    }
}
