namespace Mila.Membership.Unlisted;

internal sealed class TypeOfUnlistedFeature;
