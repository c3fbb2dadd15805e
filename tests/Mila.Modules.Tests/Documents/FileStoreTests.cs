using System.Security.Cryptography;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;
using Mila.Payments.Mandates.Application;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Documents;

public sealed class FileStoreTests : ClubTest
{
    [Theory]
    [InlineData(1)]
    [InlineData(256 * 1024)]
    [InlineData((256 * 1024) + 1)]
    public async Task A_file_comes_back_as_it_was_with_its_size_and_hash(int size)
    {
        var content = RandomNumberGenerator.GetBytes(size);

        var id = await AddAsync("scan.pdf", content);

        var expected = new StoredFile(id, "scan.pdf", size, Convert.ToHexStringLower(SHA256.HashData(content)));
        Assert.Equal(expected, (await Club.SendAsync(new GetDocument(id))).File);
        Assert.Equal(content, await ContentAsync(Club, id));
    }

    // Zeros pack tighter than any document, and these unpack to more than a restore takes without looking at the packing.
    [Fact]
    public async Task Files_of_the_largest_size_survive_a_backup_and_a_restore()
    {
        Dictionary<Guid, byte[]> hashes = [];
        for (byte number = 1; number <= 3; number++)
        {
            var content = new byte[FileLimits.Bytes];
            content[^1] = number;
            hashes[await AddAsync("blank.bmp", content)] = SHA256.HashData(content);
        }

        await RestoreAndCompareAsync(hashes);
    }

    [Fact]
    public async Task A_largest_file_that_does_not_pack_survives_an_encrypted_backup()
    {
        var content = RandomNumberGenerator.GetBytes(FileLimits.Bytes);
        Club.Environment["MILA_BACKUP_PASSPHRASE"] = "five words for a test";

        await RestoreAndCompareAsync(new() { [await AddAsync("photo.jpg", content)] = SHA256.HashData(content) });
    }

    [Fact]
    public async Task A_command_that_fails_leaves_no_content()
    {
        var member = await Club.AddMemberAsync();
        await Club.SendAsync(new SaveMandate(member, new(TestBank.Iban, null, "Oma Lindner", null, Day("2025-01-10"))));

        var refusal = await Club.RefusalAsync(new AddDocuments(DocumentKind.Mandate, member, [TestDocuments.File("a")], IsShared: true));

        Assert.Equal("not_account_holder", refusal.Code);
        Assert.Equal([0, 0, 0], await Club.CountStoredAsync());
    }

    [Fact]
    public async Task Nothing_is_stored_outside_a_command()
    {
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);
        var store = scope.ServiceProvider.GetRequiredService<FileStore>();

        await Assert.ThrowsAsync<InvalidOperationException>(() => store.AddAsync(TestDocuments.File("a.pdf"), default));
    }

    [Fact]
    public async Task A_download_fails_if_its_file_is_deleted_meanwhile()
    {
        var id = await AddAsync("scan.pdf", [1]);
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);
        var download = await scope.ServiceProvider.GetRequiredService<ISender>().Send(new DownloadDocument(id));

        await Club.SendAsync(new DeleteDocument(id));

        await Assert.ThrowsAsync<RuleViolationException>(download.Value.BytesAsync);
    }

    private static async Task<byte[]> ContentAsync(TestClub club, Guid id)
    {
        await using var scope = (await club.ServicesAsync()).CreateScopeFor(Actor.Console);
        return await (await scope.ServiceProvider.GetRequiredService<ISender>().Send(new DownloadDocument(id))).Value.BytesAsync();
    }

    private async Task RestoreAndCompareAsync(Dictionary<Guid, byte[]> hashes)
    {
        var backup = Club.WriteFile("club.zip", []);
        Assert.Equal(0, (await Club.RunAsync("backup", backup)).ExitCode);
        await using var other = await TestClub.CreateAsync(migrated: false);
        other.Environment["MILA_BACKUP_PASSPHRASE"] = Club.Environment.GetValueOrDefault("MILA_BACKUP_PASSPHRASE");

        var restored = await other.RunAsync("restore", backup);

        Assert.True(restored.ExitCode == 0, restored.Messages);
        foreach (var (id, hash) in hashes)
        {
            Assert.Equal(hash, SHA256.HashData(await ContentAsync(other, id)));
        }
    }

    private async Task<Guid> AddAsync(string name, byte[] content) =>
        (await Club.SendAsync(new AddDocuments(DocumentKind.Club, null, [IncomingFile.Of(name, content)]))).Ids.Single();
}
