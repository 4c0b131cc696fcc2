namespace Sbm.Jobs.Storage;

/// <summary>The service cannot work on this database, however long it waits. The message names the cause and the cure.</summary>
internal sealed class UnfitDatabaseException(string message) : Exception(message);
