# frozen_string_literal: true

# Runs a block in a process that the kernel stops from growing much, or from spinning for ever.
module MemoryCap
  HEADROOM = 256.megabytes
  CPU_SECONDS = 30

  # The class and message of what the block raises, or how its process ended.
  def outcome_under_cap(&)
    SQLite3::ForkSafety.suppress_warnings! if defined?(SQLite3::ForkSafety)
    IO.pipe do |reader, writer|
      pid = fork { report_to(writer, &) }
      writer.close
      outcome = reader.read.force_encoding("UTF-8")
      status = Process.wait2(pid).last
      outcome.presence || status.to_s
    end
  end

  private

  def report_to(writer)
    Process.setrlimit(:AS, Integer(`ps -o vsz= -p #{Process.pid}`).kilobytes + HEADROOM)
    Process.setrlimit(:CPU, CPU_SECONDS)
    yield
    writer.write("nothing raised")
  rescue StandardError, NoMemoryError, SystemStackError => e
    writer.write("#{e.class}: #{e.message}")
  ensure
    exit!
  end
end
